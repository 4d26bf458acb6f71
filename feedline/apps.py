from django.apps import AppConfig

from feedline import search


class FeedlineConfig(AppConfig):
    name = "feedline"

    def ready(self) -> None:
        search.install()
