"""The server's own refusals."""

from feedline.i18n.text import Text

ENVIRON_KEY = "feedline.turned_away"


class TurnedAway(Exception):
    """No view may run for this request. `Guards` finds it in the WSGI environ, and answers in the usual format."""

    def __init__(self, status: int, code: str, message: Text, retry_after: int = 0) -> None:
        super().__init__(message)
        self.status, self.code, self.message, self.retry_after = status, code, message, retry_after


def busy() -> TurnedAway:
    message = Text("The server is busy with other requests of this kind. Nothing was done: try again shortly.")
    return TurnedAway(503, "busy", message, retry_after=5)
