from django.contrib.auth.views import LogoutView
from django.urls import path, re_path

from designer.views import browse, calculators, compare, design, licensing, link_sheet, part, practices

urlpatterns = [
    path("", design.design, name="design"),
    re_path(r"^design\.(?P<file_format>xlsx|csv|svg)$", design.design_file, name="design-file"),
    path("plan/", link_sheet.plan_many, name="plan"),
    path("example.xlsx", link_sheet.example_sheet, name="example-sheet"),
    path("calculators/", calculators.calculators, name="calculators"),
    path("calculators/<str:name>/", calculators.calculators, name="calculators"),
    path("catalog/", browse.browse, name="browse"),
    path("catalog/channel-plans/", licensing.channel_plans, name="channel-plans"),
    path("catalog/channel-plans/<str:slug>/", licensing.channel_plan, name="channel-plan"),
    path("catalog/practices/", practices.practices, name="practices"),
    path("catalog/practices/<str:slug>/", practices.practice, name="practice"),
    path("catalog/<str:family>/", browse.browse, name="browse"),
    path("catalog/<str:family>/<str:slug>/", part.part, name="part"),
    path("compare/", compare.compare, name="compare"),
    path("coverage/", licensing.coverage, name="coverage"),
    path("logout/", LogoutView.as_view(next_page="design"), name="logout"),
]
