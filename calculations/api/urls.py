from django.urls import path

from calculations.api.materials import MaterialsView
from calculations.api.views import VIEWS

urlpatterns = [
    *(path(f"calculations/{route}/", view.as_view(), name=f"calculate-{route}") for route, view in VIEWS.items()),
    path("materials/", MaterialsView.as_view()),
]
