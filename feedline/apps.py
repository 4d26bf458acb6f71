from django.apps import AppConfig

from feedline.database import case_folding


class FeedlineConfig(AppConfig):
    name = "feedline"

    def ready(self) -> None:
        case_folding.install()
