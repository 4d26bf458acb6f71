"""Decides whether an entry may be stored, and what to warn of when it is. Start with `writes.save`.

A single field's type and bounds are checked before this, by its serializer or form field. These modules then judge
the entry's document. They return faults, and leave it to the caller to raise or show them.

- `rules` refuses fields that contradict each other or the catalog, such as a reversed band or a slug that is taken.
- `ports` is the part of those rules that judges a part's ports.
- `plausibility` refuses a loss that physics does not allow a line of that size. A loss that is already stored
  blocks no edit. It also judges Touchstone measurements, and lets a design warn of a stored loss.
- `ratings` refuses an average power whose heat the line could not shed. A stored one blocks no edit either.
- `typos` only warns, of figures that are possible but more likely mistyped.
- `moves` only warns, of a stored figure that an import changes by more than 25%.

`sizes` tells them, and a design, whether a size with no unit is in inches or in millimetres.

The admin's forms call `rules`, `plausibility` and `ratings` directly. The importer uses a `Validator`, and then the
rest of that list. The other callers go through these:

- `writes` has `save` and `delete`, which raise a `Refusal`, for the API and for revert and restore. Its `Validator`
  runs the field checks and `rules` without saving, for the importer and for the shipped catalog.
- `full_clean` makes a model's `full_clean()` raise Django's `ValidationError` for the same faults, for scripts.
- `warnings` collects `typos` and the advice on a measurement for a stored entry. The API and the admin show them.

`fits` stands apart. At the end of each edit it carries a feeder's new slug into the accessories that fit it, and
refuses the deletion of a feeder that one of them still names. `practice_cables` does so for the cables of a practice.
"""
