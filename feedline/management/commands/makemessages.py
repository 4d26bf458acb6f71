from django.core.management.commands import makemessages


class Command(makemessages.Command):
    """Also collects the templates of `feedline.text.Text`."""

    xgettext_options = [*makemessages.Command.xgettext_options, "--keyword=Text"]
