"""A table that was copied from a chat or a document, with the Markdown fence around it."""

import pytest

TABLES = {
    "csv": "slug,isolation_db\nditom-4400-5000,{}",
    "declared separator": "sep=;\nslug;isolation_db\nditom-4400-5000;{}",
    "json": '[\n{{"slug": "ditom-4400-5000", "isolation_db": "{}"}}]',
}
FENCES = [
    "```\n{}\n```",
    "```csv\n{}\n```\n",
    "\ufeff\n``` json \n{}\n\n  ````\n\n",
    "~~~\n{}\n~~~",
    "```,\n{}\n```,\n",
]


@pytest.mark.parametrize("fence", FENCES)
@pytest.mark.parametrize("table", TABLES)
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_a_fenced_table_reads_like_the_clean_one_and_keeps_its_lines(editor, fence, table, line_end):
    template = fence.format(TABLES[table]).replace("\n", line_end)
    report = editor.load("circulators", template.format(27).encode(), name="pasted.txt")
    assert (report["updated"], report["warnings"]) == (1, [])
    assert editor.get("circulators/ditom-4400-5000/")["isolation_db"] == 27
    spoiled = template.format("high")
    [line] = [number for number, text in enumerate(spoiled.splitlines(), 1) if "high" in text]
    [error] = editor.load("circulators", spoiled.encode(), 400, name="pasted.txt")["errors"]
    assert error["line"] == line


def test_backticks_in_a_cell_are_kept(editor):
    editor.load("circulators", b'```\nslug,notes\nditom-4400-5000,"a\n```\nb"\n```')
    assert editor.get("circulators/ditom-4400-5000/")["notes"] == "a\n```\nb"


def test_an_empty_fence_is_an_empty_file(editor):
    assert editor.load("circulators", b"```csv\n```\n", 400)["errors"][0]["code"] == "empty"
