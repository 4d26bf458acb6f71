from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.template.response import TemplateResponse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from feedline.accounts.models import Token


@admin.register(Token)
class TokenAdmin(admin.ModelAdmin):
    """A token acts as its user, so only a superuser may see or make one for somebody else."""

    list_display = ["prefix", "name", "user", "read_only", "expires_at", "live"]
    list_filter = ["read_only"]
    list_select_related = ["user"]
    search_fields = ["prefix", "name", "user__username"]
    actions = ["revoke"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Token]:
        tokens = super().get_queryset(request)
        return tokens if request.user.is_superuser else tokens.filter(user=request.user.pk)

    def get_readonly_fields(self, request: HttpRequest, obj: Token | None = None) -> list[str]:
        return ["user", "prefix", "created_at", "revoked_at"] if obj else []

    def formfield_for_foreignkey(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if not request.user.is_superuser:
            kwargs["queryset"] = db_field.related_model.objects.filter(pk=request.user.pk)
        return super().formfield_for_foreignkey(db_field, request, initial=request.user.pk, **kwargs)

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        if change:
            obj.save(update_fields=form.changed_data)
        else:
            obj.secret = obj.issue()

    def response_add(self, request: HttpRequest, obj: Any, post_url_continue: str | None = None) -> HttpResponse:
        """Shows the secret in the page itself: a message would pass through a cookie or the session table."""
        context = self.admin_site.each_context(request) | {"title": _("New API token"), "secret": obj.secret}
        return TemplateResponse(request, "admin/accounts/new_token.html", context)

    @admin.display(description=_("valid"), boolean=True)
    def live(self, token: Token) -> bool:
        return token.is_live

    @admin.action(description=_("Revoke the selected tokens"), permissions=["change"])
    def revoke(self, request: HttpRequest, tokens: QuerySet[Token]) -> None:
        tokens.filter(revoked_at=None).update(revoked_at=timezone.now())
        self.message_user(request, _("The tokens no longer work."))
