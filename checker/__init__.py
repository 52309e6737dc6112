"""Check Japanese retaining walls and slopes against a jurisdiction's rules.

The names in `__all__` are the public interface. The submodules are not.
"""

from .derivation.result import Result
from .jobs.audit import audit
from .jobs.check import check
from .problems import InputError

__all__ = ["InputError", "Result", "audit", "check"]
