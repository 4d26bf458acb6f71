"""How `feedline.server` refuses a request: it passes the refusal to Django, which formats it like any other error."""

from feedline.i18n.text import Text

ENVIRON_KEY = "feedline.turned_away"


class TurnedAway(Exception):
    """No view may run for this request. `Guards` finds it in the WSGI environ, and answers in the usual format."""

    def __init__(self, status: int, code: str, message: Text, retry_after: int = 0) -> None:
        super().__init__(message)
        self.status = status
        self.code = code
        self.message = message
        self.retry_after = retry_after


def busy() -> TurnedAway:
    message = Text("The server is busy with other requests of this kind. Nothing was done: try again shortly.")
    return TurnedAway(503, "busy", message, retry_after=5)


def incomplete_body() -> TurnedAway:
    return TurnedAway(400, "invalid", Text("The request's body is incomplete."))
