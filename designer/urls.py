from django.urls import path, re_path

from designer.views import browse, design

urlpatterns = [
    path("", design.design, name="design"),
    re_path(r"^design\.(?P<file_format>xlsx|csv|svg)$", design.design_file, name="design-file"),
    path("plan/", design.plan_many, name="plan"),
    path("catalog/", browse.browse, name="browse"),
    path("catalog/<str:family>/", browse.browse, name="browse"),
    path("catalog/<str:family>/<str:slug>/", browse.part, name="part"),
    path("compare/", browse.compare, name="compare"),
    path("coverage/", browse.coverage, name="coverage"),
]
