import gc
import os
from pathlib import Path

import pytest
from django.contrib.auth.models import Group, User
from django.core.management import call_command
from hypothesis import HealthCheck, settings

from feedline.accounts.models import Token
from tests.support import Api

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=50, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_collection_finish():
    gc.freeze()  # Otherwise every full garbage collection would go through all the modules and collected tests.


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker):
    """Every test starts from the shipped catalog."""
    with django_db_blocker.unblock():
        call_command("load_catalog")


@pytest.fixture
def api(db):
    """A caller who is not signed in."""
    return Api()


@pytest.fixture
def editor_user(db):
    user = User.objects.create_user("editor", password="editor-password", is_staff=True)
    user.groups.add(Group.objects.get(name="Catalog editors"))
    return user


@pytest.fixture
def editor(editor_user):
    """A member of "Catalog editors", with a token."""
    return Api(Token(user=editor_user).issue())


@pytest.fixture
def staff(client, editor_user):
    """The same member, signed in to the admin."""
    client.force_login(editor_user, "django.contrib.auth.backends.ModelBackend")
    return client


@pytest.fixture(scope="session")
def shared():
    """Datasheets and samples that are not part of the project."""
    if not (folder := os.environ.get("FEEDLINE_SHARED_DIR")):
        pytest.skip("FEEDLINE_SHARED_DIR is not set")
    return Path(folder)
