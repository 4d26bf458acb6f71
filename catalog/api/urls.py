from django.urls import path
from django.utils.text import camel_case_to_spaces
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework.routers import SimpleRouter

from catalog.api import filters
from catalog.api.exchange import ExportView, ImportView
from catalog.api.touchstone import views_for
from catalog.models import FAMILIES, Entry


def build_view_set(model: type[Entry]) -> type:
    """A family's views, such as `CableViews`, with the operation ids and filters that the schema gives them."""
    base = views_for(model)
    singular = camel_case_to_spaces(model.__name__).replace(" ", "_")
    plural = model.family.replace("-", "_")
    operation_names = {action: name.format(one=singular, many=plural) for action, name in base.operation_names.items()}
    attributes = {
        "model": model,
        "operation_names": operation_names,
        "__doc__": f"The catalog's {model.family.replace('-', ' ')}.",
    }
    views = type(f"{model.__name__}Views", (base,), attributes)
    add_filters_to_schema = extend_schema_view(list=extend_schema(parameters=filters.schema_parameters(model)))
    return add_filters_to_schema(views)


router = SimpleRouter()
for family, model in FAMILIES.items():
    router.register(family, build_view_set(model), basename=family)

urlpatterns = [
    path("imports/<str:kind>/", ImportView.as_view()),
    path("exports/<str:kind>/", ExportView.as_view()),
    *router.urls,
]
