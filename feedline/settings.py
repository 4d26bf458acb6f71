"""Settings, all driven by the environment. docs/deployment.md lists the variables."""

import os
from datetime import timedelta
from typing import Any

import django_stubs_ext

from feedline import __version__, environment, limits
from feedline.datadir import PACKAGE_DIR, data_dir, load_secret_key
from feedline.environment import switch, whole_number

django_stubs_ext.monkeypatch()
DATA_DIR = data_dir()

DEBUG = switch("FEEDLINE_DEBUG", False)
# The variable is taken as it is, since `environment.text` would strip its spaces.
SECRET_KEY = os.environ["FEEDLINE_SECRET_KEY"] if environment.text("FEEDLINE_SECRET_KEY") else load_secret_key(DATA_DIR)
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *environment.names("FEEDLINE_ALLOWED_HOSTS")]
CORS_ALLOWED_ORIGINS = environment.origins("FEEDLINE_CORS_ORIGINS")
CORS_URLS_REGEX = r"^/api/"
CORS_ALLOW_HEADERS = ["accept", "authorization", "content-type", "if-match", "if-none-match"]
CORS_EXPOSE_HEADERS = ["etag", "location", "retry-after", "content-disposition"]
PUBLIC_READS = switch("FEEDLINE_PUBLIC_READS", True)
THROTTLE = switch("FEEDLINE_THROTTLE", True)
RATE_LIMIT = whole_number("FEEDLINE_RATE_LIMIT", 1200, least=1)
BULK_RATE_LIMIT = whole_number("FEEDLINE_BULK_RATE_LIMIT", 120, least=0)

TLS_PROXY = switch("FEEDLINE_TLS_PROXY", False)
if TLS_PROXY:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = [r"^healthz$"]
    SECURE_HSTS_SECONDS = whole_number("FEEDLINE_HSTS_SECONDS", 365 * 24 * 3600, least=0)
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = switch("FEEDLINE_HSTS_PRELOAD", False)

DATABASE_SETTING = "DATABASE_URL" if environment.text("DATABASE_URL") else "FEEDLINE_DATA_DIR"  # For messages.
database: dict[str, Any] = environment.database("DATABASE_URL") or {
    "ENGINE": environment.SQLITE,
    "NAME": DATA_DIR / "feedline.sqlite3",
}
if database["ENGINE"] == environment.SQLITE:
    options = {
        "transaction_mode": "IMMEDIATE",
        "timeout": limits.TURN_SECONDS,
        "init_command": "PRAGMA journal_mode=WAL",
    }
else:
    database["ENGINE"] = "feedline.database.postgresql"
    options = {"connect_timeout": 3, "tcp_user_timeout": 5000}
database["OPTIONS"] = options | database.get("OPTIONS", {})  # Options in the URL win.
# Each thread keeps one connection, and there is no pool. While the database is down a request fails at once instead
# of queueing, and the first request after it is back succeeds instead of waiting out a pool's back-off.
DATABASES = {"default": database | {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

INSTALLED_APPS = [
    "feedline",
    "catalog",
    "feedline.accounts",
    "calculations",
    "designer",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "axes",
    "corsheaders",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
]
MIDDLEWARE = [
    "feedline.http.middleware.RequestLog",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "feedline.http.middleware.CrossOrigin",
    "feedline.http.middleware.PageLanguage",
    "feedline.http.guards.Guards",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "feedline.http.middleware.AppendSlash",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "feedline.http.middleware.PageMessages",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "feedline.http.middleware.ContentPolicy",
    "feedline.http.conventions.Conventions",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "feedline.urls"
WSGI_APPLICATION = "feedline.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            "builtins": ["django.templatetags.i18n", "django.templatetags.static", "feedline.i18n.template_filters"],
        },
    }
]
STATIC_URL = "/static/"
WHITENOISE_USE_FINDERS = True  # Served from the installed packages, so there is no collectstatic step.
DATA_UPLOAD_MAX_MEMORY_SIZE = limits.BATCH_BODY_BYTES  # feedline.http.guards holds each route to its own limit.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 10_000  # An admin form with the most points and bands that a cable can have.

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("pt-br", "Português (Brasil)")]
LOCALE_PATHS = [PACKAGE_DIR / "locale"]
TIME_ZONE = environment.time_zone("FEEDLINE_TIME_ZONE")

LOGIN_URL = "login"
LOGIN_REDIRECT_URL = "/"
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_RESET_ON_SUCCESS = AXES_DISABLE_ACCESS_LOG = True
AXES_CLIENT_IP_CALLABLE = "feedline.http.guards.client_address"
AXES_LOCKOUT_CALLABLE = "feedline.accounts.lockout.locked_out"

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "feedline.accounts.authentication.BearerAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["feedline.accounts.permissions.MayRead"],
    "DEFAULT_PARSER_CLASSES": ["feedline.api.codec.JSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["feedline.api.codec.JSONRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "feedline.api.codec.OneFormat",
    "DEFAULT_PAGINATION_CLASS": "feedline.api.pagination.Pagination",
    "DEFAULT_SCHEMA_CLASS": "feedline.api.schema.Schema",
    "DEFAULT_METADATA_CLASS": None,
    "EXCEPTION_HANDLER": "feedline.api.exception_handler.handle_exception",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Feedline",
    "DESCRIPTION": "Microwave feeder parts, and the losses of a radio link built from them. "
    "A field's name carries its unit. Every error is `application/problem+json`.",
    "VERSION": __version__,
    "OAS_VERSION": "3.1.0",
    "SERVE_PERMISSIONS": ["rest_framework.permissions.AllowAny"],
    "SERVE_AUTHENTICATION": [],
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
    "ENUM_GENERATE_CHOICE_DESCRIPTION": False,
    "POSTPROCESSING_HOOKS": [
        f"feedline.api.schema_hooks.{hook}"
        for hook in (
            "refuse_unknown_fields",
            "require_every_answered_field",
            "let_urls_be_blank",
            "let_optional_fields_be_null",
            "add_answers",
            "put_calculations_first",
        )
    ],
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "SWAGGER_UI_SETTINGS": {"deepLinking": False, "validatorUrl": None},
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"line": {"format": "%(asctime)s %(levelname)s %(message)s"}},
    "filters": {"crashes": {"()": "django.utils.log.CallbackFilter", "callback": lambda record: bool(record.exc_info)}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "line"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "feedline": {"level": environment.log_level("FEEDLINE_LOG_LEVEL")},
        # The request's own line has its status. These would add a second, and axes would log typed user names.
        "django": {"handlers": [], "level": "ERROR"},
        "django.request": {"filters": ["crashes"]},
        "django.security": {"level": "CRITICAL"},
        "axes": {"level": "CRITICAL"},
    },
}
