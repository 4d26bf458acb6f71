"""The Django project, and what the apps share. The apps are `catalog`, `calculations` and `designer`.

Start with `settings`, whose MIDDLEWARE lists what a request passes through, and then read `urls`.

The project:
    settings      Django's settings. `environment` reads the variables, and `datadir` finds the data folder
    urls, wsgi    The routes, and the WSGI application
    cli           The `feedline` command. `management` has `serve`, and the backup, restore and copy commands
    server/       What `serve` runs in front of Django, so that slow or heavy requests hold up no others
    database/     What Feedline adds to SQLite and PostgreSQL, and how it recognises their failures
    accounts/     API tokens, permissions and the login lockout

What the apps share:
    faults        The exceptions with which any layer refuses an input
    limits        Every limit of size, nesting and time
    http/         Middleware, guards and error responses, for the pages and the API alike
    api/          The base of the REST API: JSON, strict serializers, pagination and the OpenAPI schema
    i18n/         Messages and numbers in the reader's language. The translations are in `locale`
    rf/           Every radio formula and constant, with no Django
    spreadsheets/ Reads tables from files. It knows no parts

Only `urls` and the commands import the apps.
"""

__version__ = "1.2.0"
