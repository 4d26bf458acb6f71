from django.contrib import admin
from django.contrib.auth.views import LoginView
from django.urls import include, path
from django.utils.translation import gettext_lazy as _
from django.views.i18n import set_language
from drf_spectacular.views import SpectacularSwaggerSplitView

from feedline.api.schema_view import schema
from feedline.http import error_responses
from feedline.http.health import healthz

admin.site.site_header = admin.site.site_title = "Feedline"
admin.site.enable_nav_sidebar = False  # The lists need the width.
admin.site.index_title = _("Catalog administration")

urlpatterns = [
    path("api/v1/", include("calculations.api.urls")),
    path("api/v1/", include("catalog.api.urls")),
    path("api/schema/", schema, name="schema"),
    path("api/docs/", SpectacularSwaggerSplitView.as_view(), name="api-docs"),
    path("admin/", admin.site.urls),
    path("healthz", healthz),
    path("login/", LoginView.as_view(template_name="designer/login.html"), name="login"),
    path("language/", set_language, name="set_language"),
    path("", include("designer.urls")),
]

handler400 = error_responses.bad_request
handler403 = error_responses.forbidden
handler404 = error_responses.not_found
handler500 = error_responses.server_error
