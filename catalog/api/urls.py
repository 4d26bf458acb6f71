from django.urls import path
from django.utils.text import camel_case_to_spaces
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework.routers import SimpleRouter

from catalog.api import filters
from catalog.api.exchange import ExportView, ImportView
from catalog.api.touchstone import views_for
from catalog.models import FAMILIES

router = SimpleRouter()
for family, model in FAMILIES.items():
    base = views_for(model)
    one, many = camel_case_to_spaces(model.__name__).replace(" ", "_"), family.replace("-", "_")
    attributes = {
        "model": model,
        "operation_names": {action: name.format(one=one, many=many) for action, name in base.operation_names.items()},
        "__doc__": f"The catalog's {family.replace('-', ' ')}.",
    }
    views = type(f"{model.__name__}Views", (base,), attributes)
    extend_schema_view(list=extend_schema(parameters=filters.parameters_of(model)))(views)
    router.register(family, views, basename=family)

urlpatterns = [
    path("imports/<str:kind>/", ImportView.as_view()),
    path("exports/<str:kind>/", ExportView.as_view()),
    *router.urls,
]
