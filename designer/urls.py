from django.contrib.auth.views import LogoutView
from django.urls import path, re_path

from designer.views import browse, calculators, design

urlpatterns = [
    path("", design.design, name="design"),
    re_path(r"^design\.(?P<file_format>xlsx|csv|svg)$", design.design_file, name="design-file"),
    path("plan/", design.plan_many, name="plan"),
    path("calculators/", calculators.calculators, name="calculators"),
    path("calculators/<str:name>/", calculators.calculators, name="calculators"),
    path("catalog/", browse.browse, name="browse"),
    path("catalog/<str:family>/", browse.browse, name="browse"),
    path("catalog/<str:family>/<str:slug>/", browse.part, name="part"),
    path("compare/", browse.compare, name="compare"),
    path("coverage/", browse.coverage, name="coverage"),
    path("logout/", LogoutView.as_view(next_page="design"), name="logout"),
]
