"""A Portuguese reader meets the shipped catalog in Portuguese, and a team's own text as it was typed."""

from xml.etree import ElementTree

import pytest
from django.utils import translation

from calculations.design.link import compute_design
from calculations.drawing.diagram import link_diagram
from calculations.serializers import read_link
from calculations.snapshot import current
from catalog.models import Circulator
from feedline.i18n.translation import say
from tests.designer.links import OUTDOOR_HSB, TO_QUOTE

pytestmark = pytest.mark.usefixtures("db", "portuguese")
COAX_LINK = {"frequency_ghz": 1.5, "length_a_m": 30, "terminations": True}


def diagram_words(link):
    with translation.override("pt-br"):
        svg = link_diagram(compute_design(current(), read_link(link)), None)
    return set(ElementTree.fromstring(svg).itertext())


def test_a_diagram_names_the_shipped_parts_and_those_that_the_catalog_lacks():
    assert "Filtro: Passa-faixa sintonizável 1,4-1,7 GHz" in diagram_words(COAX_LINK)
    assert "Filtro: Fora do catálogo" in diagram_words(TO_QUOTE["trunk"])
    outdoors = diagram_words(OUTDOOR_HSB | {"coupler": "coupler-6db"})
    assert {"Estação A (externa)", "Acoplador: Acoplador de 6 dB"} <= outdoors


def test_a_warning_translates_the_name_that_it_quotes():
    design = compute_design(current(), read_link(COAX_LINK | {"accessories": [{"slug": "coax-connector"}]}))
    with translation.override("pt-br"):
        warnings = " ".join(say(warning.message) for warning in design.warnings)
    assert "“Conector coaxial”" in warnings
    assert "Coaxial connector" not in warnings


def test_a_bill_has_a_shipped_name_in_portuguese_until_a_team_edits_it(editor, page):
    def bill():
        return page("/", frequency_ghz=1.5, length_a_m=30).one("#bill")

    assert "Circulador 1,4-1,6 GHz" in bill()
    editor.patch("circulators/ditom-1400-1600/", name="Circulator 1.4-1.65 GHz")
    assert "Circulator 1.4-1.65 GHz" in bill()


def test_the_api_and_the_database_keep_the_english(api):
    api.client.defaults["HTTP_ACCEPT_LANGUAGE"] = "pt-br"
    english = "Circulator 1.4-1.6 GHz"
    assert api.calculate("link", **COAX_LINK)["parts"]["circulator"]["name"] == english
    assert api.get("circulators/ditom-1400-1600/")["name"] == english
    assert Circulator.objects.get(slug="ditom-1400-1600").name == english


@pytest.mark.parametrize(
    ("url", "words"),
    [
        ("/catalog/accessories/", "Guia flexível torcível WR-137, 600 mm"),
        ("/catalog/waveguides/", "Padrão EIA"),
        ("/catalog/accessories/flex-twist/", "Peça genérica. O valor é de uma peça WR-90, em 8,2-12,4 GHz."),
        ("/catalog/cables/lcf-1-2/", "Espuma de polietileno"),
        ("/catalog/waveguides/ep60/", "conforme tabela de um livro-texto de radioenlaces"),
        ("/catalog/channel-plans/", "Plano 7B28 do UKE, que cita ITU-R F.385"),
        ("/catalog/channel-plans/fcc-l6-60/", "Os canais distam 59,3 MHz entre si."),
        ("/catalog/practices/", "Prática padrão"),
        ("/catalog/practices/standard/", "Três kits de aterramento"),
        ("/coverage/", "Banda E"),
        ("/", "L6, canais de 29,65 MHz, duplex de 252,04 MHz"),
    ],
)
def test_the_pages_translate_what_was_shipped(page, url, words):
    assert words in page(url)


def test_a_search_finds_the_words_that_the_list_shows_and_those_that_are_stored(editor, page):
    def found(words):
        return [name.one("a").text for name in page("/catalog/accessories/", search=words).all(".name")]

    assert found("JANELA pressurização") == found("pressure window") == ["Janela de pressurização"]
    editor.patch("accessories/pressure-window/", name="Our window")
    assert (found("janela"), found("window")) == ([], ["Our window"])
