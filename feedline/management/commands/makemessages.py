from django.core.management.commands import makemessages


class Command(makemessages.Command):
    """Also collects the templates of `feedline.i18n.text.Text`."""

    xgettext_options = [*makemessages.Command.xgettext_options, "--keyword=Text"]
