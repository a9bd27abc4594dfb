"""Django's sessions in the database, read by a prepared query."""

from typing import Any

from django.contrib.sessions.backends import db
from django.contrib.sessions.models import Session
from django.utils import timezone

from rivetweb.prepared import Lookup, Slot

_session = Lookup(lambda: Session.objects.filter(session_key=Slot("key")))


class SessionStore(db.SessionStore):
    def load(self) -> dict[str, Any]:
        found = _session(key=self.session_key or "")
        if found is None or found.expire_date <= timezone.now():
            return super().load()  # which also drops the key
        return self.decode(found.session_data)
