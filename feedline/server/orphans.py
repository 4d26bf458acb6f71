"""A worker must not outlive a main process that was killed: it would hold the port, and nothing would stop it."""

import multiprocessing
import os
import signal
import threading
import time

GRACE_SECONDS = 10  # How long a stopping worker may take to finish its requests.


def stop_with_the_main_process() -> None:
    if main := multiprocessing.parent_process():
        threading.Thread(target=_watch, args=[main.pid], name="orphan-watch", daemon=True).start()


def _watch(main_pid: int) -> None:
    while os.getppid() == main_pid:
        time.sleep(0.2)
    os.kill(os.getpid(), signal.SIGTERM)
    time.sleep(GRACE_SECONDS)
    os._exit(1)
