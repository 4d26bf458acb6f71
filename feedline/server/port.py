"""Makes sure that this server has its port to itself."""

import socket
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from django.core.management.base import CommandError


@contextmanager
def claimed(host: str, port: int) -> Iterator[str]:
    """The numeric address, once it proves free.

    Granian listens with SO_REUSEPORT, so it would silently share a port with another Feedline. A trial bind finds one
    that listens already. One that is still starting holds an abstract socket, which Linux frees when its holder ends.
    """
    with ExitStack() as held:
        try:
            family, *_, address = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM))
            if sys.platform == "linux":
                held.enter_context(socket.socket(socket.AF_UNIX)).bind(f"\0feedline {address[0]} {port}")
            socket.create_server(address, family=family).close()
        except (OSError, UnicodeError) as error:
            cause = getattr(error, "strerror", None) or "this is no host name"
            raise CommandError(f"Cannot listen on {host}:{port}: {cause}. Try --host or --port.") from None
        yield str(address[0])
