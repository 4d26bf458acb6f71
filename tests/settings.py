import atexit
import os
import shutil
import tempfile

os.environ["FEEDLINE_DATA_DIR"] = tempfile.mkdtemp(prefix="feedline-tests-")
atexit.register(shutil.rmtree, os.environ["FEEDLINE_DATA_DIR"], ignore_errors=True)

from feedline.settings import *  # noqa: E402, F403

THROTTLE = False
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True  # Or every test client would scan the static files.
