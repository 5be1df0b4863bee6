"""The smallest site that django-allauth's two-factor login runs in. Usage: allauth_site.py PORT PASSWORD"""

import sys

import django
from django.conf import settings
from django.core.management import call_command
from django.urls import include, path

port, password = sys.argv[1:]
request_context = ["django.template.context_processors.request", "django.contrib.auth.context_processors.auth"]
settings.configure(
    SECRET_KEY="only for this test",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    STATIC_URL="/static/",
    LOGIN_REDIRECT_URL="/email/",
    ACCOUNT_LOGOUT_REDIRECT_URL="/login/",
    ACCOUNT_LOGOUT_ON_GET=True,
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": "site.sqlite"}},
    INSTALLED_APPS=[
        *(f"django.contrib.{name}" for name in ["auth", "contenttypes", "humanize", "messages", "sessions"]),
        *["allauth", "allauth.account", "allauth.mfa"],
    ],
    MIDDLEWARE=[
        "django.contrib.sessions.middleware.SessionMiddleware",
        "django.contrib.auth.middleware.AuthenticationMiddleware",
        "django.contrib.messages.middleware.MessageMiddleware",
        "allauth.account.middleware.AccountMiddleware",
    ],
    TEMPLATES=[
        {
            "BACKEND": "django.template.backends.django.DjangoTemplates",
            "APP_DIRS": True,
            "OPTIONS": {"context_processors": request_context},
        }
    ],
)
django.setup()
urlpatterns = [path("", include("allauth.urls"))]
call_command("migrate", verbosity=0)
django.apps.apps.get_model("auth", "User").objects.create_user("ann", password=password)
call_command("runserver", f"127.0.0.1:{port}", use_reloader=False)
