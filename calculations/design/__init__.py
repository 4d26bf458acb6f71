"""Designs a link: from a request to its parts, losses, warnings and bill. Nothing here uses Django.

Start with `link.compute_design`, which lists the stages. Each stage returns a value that no later stage changes, and
imports only from the stages above it in this list.

    options/     checks a request's options against each other, and fills in those that follow from others
    inventory/   the catalog's parts, as values that know their loss at a frequency
    channels/    the frequencies that each site sends on
    station/     both stations as wiring, and the path of each signal through them
    outline      the results so far: the link before it has parts
    runs/        a feeder run as an ordered list of pieces, and what it loses
    selection/   a part, or an assumed loss, for each place in the stations and runs
    budget/      the loss and the received level of each path
    warnings/    what to know before relying on the design
    ordering/    the bill of materials
    report/      the answer's items, paths and alternatives

`request` and `answers` hold what callers send and get, and `severity` ranks the warnings. `link`, `sweep`, `isolation`,
`lookups` and `geometry` are the calculations that they can call. docs/glossary.md explains the terms.
"""
