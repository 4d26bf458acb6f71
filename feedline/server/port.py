"""Makes sure that this server has its port to itself."""

import socket
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from django.core.management.base import CommandError


@contextmanager
def claim_port(host: str, port: int) -> Iterator[str]:
    """Checks that the port is free, and yields the host's numeric address.

    Granian listens with SO_REUSEPORT, so it would silently share a port with another Feedline. A trial bind finds a
    server that listens already. To find one that is still starting, each server also holds an abstract socket named
    after its address. Linux frees that socket when its holder ends.
    """
    with ExitStack() as held:
        try:
            family, *_, address = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM))
            numeric_host = str(address[0])
            if sys.platform == "linux":
                marker = held.enter_context(socket.socket(socket.AF_UNIX))
                marker.bind(f"\0feedline {numeric_host} {port}")
            socket.create_server(address, family=family).close()
        except (OSError, UnicodeError) as error:
            cause = getattr(error, "strerror", None) or "this is no host name"
            raise CommandError(f"Cannot listen on {host}:{port}: {cause}. Try --host or --port.") from None
        yield numeric_host
