"""Who may read and who may write."""

from typing import Any

from django.conf import settings
from django.core.exceptions import PermissionDenied as DjangoPermissionDenied
from django.db.models import Model
from rest_framework.permissions import SAFE_METHODS, BasePermission
from rest_framework.request import Request

from feedline.faults import Refusal


class Forbidden(Refusal, DjangoPermissionDenied):
    """A 403, in the API and in the admin."""

    status = 403


def permission_for(action: str, model: type[Model]) -> str:
    return f"{model._meta.app_label}.{action}_{model._meta.model_name}"


def may(user: Any, action: str, model: type[Model]) -> bool:
    return user.has_perm(permission_for(action, model))


def require(user: Any, action: str, model: type[Model]) -> None:
    """Refuses unless `user` may add, change or delete `model`."""
    if not may(user, action, model):
        raise Forbidden.of(None, "permission_denied", f"This needs the permission {permission_for(action, model)}.")


class MayRead(BasePermission):
    """Anyone or, when reads are closed, anyone who is signed in."""

    def has_permission(self, request: Request, view: Any) -> bool:
        return settings.PUBLIC_READS or request.user.is_authenticated


class MayWrite(MayRead):
    """A write needs a signed-in user, and a token must not be read-only. The view then checks with `require`."""

    message = "This token is read-only."

    def has_permission(self, request: Request, view: Any) -> bool:
        if request.method in SAFE_METHODS:
            return super().has_permission(request, view)
        return request.user.is_authenticated and not getattr(request.auth, "read_only", False)
