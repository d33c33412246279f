"""Send an object to other processes, with the notebook functions and Sage names that it uses."""

import functools
import io
import pickle
import sys
from types import FunctionType, ModuleType
from typing import Any, Generic, TypeVar

import cloudpickle

from sage_queer._sage import require_sage

T = TypeVar("T")

_LRU_CACHE = type(functools.lru_cache(abs))


def is_sage(value: object, class_name: str) -> bool:
    """Return whether ``value`` is an instance of the Sage class so named, importing nothing."""
    return any(
        base.__name__ == class_name and base.__module__.startswith("sage.")
        for base in type(value).__mro__
    )


def uncached(value: Any) -> Any:
    """Return the function under Python's or Sage's caching decorator, or else ``None``."""
    if type(value) is _LRU_CACHE:
        return value.__wrapped__
    return value.f if is_sage(value, "CachedFunction") else None


def _home(value: Any) -> str:
    """Return the name of the module that a value comes from, without waking a lazy import."""
    kind = type(value)
    if kind is ModuleType:
        return value.__name__
    return str((value if issubclass(kind, FunctionType | type) else kind).__module__)


def _leads_to_sage(value: Any) -> bool:
    """Return whether a module, or the one that a worker imports for a function, uses Sage."""
    if type(value) is FunctionType and "<" not in value.__qualname__:
        value = None if value.__module__ == "__main__" else sys.modules.get(value.__module__)
    if type(value) is not ModuleType:
        return False
    homes = map(_home, [value, *vars(value).values()])
    return any(home == "sage_queer" or home.partition(".")[0] == "sage" for home in homes)


def _same(value: T) -> T:
    return value


def _lru_cached(function: Any, parameters: dict[str, Any]) -> Any:
    return functools.lru_cache(**parameters)(function)


class _Pickler(cloudpickle.Pickler):
    """Extends cloudpickle to the things in a Sage notebook that it cannot send."""

    met_sage = False

    def reducer_override(self, value: Any) -> Any:
        self.met_sage = self.met_sage or _leads_to_sage(value)
        if is_sage(value, "LazyImport"):
            return _same, (value._get_object(),)
        function = uncached(value)
        # A cached function pickles as its name, which means nothing in a worker's __main__.
        if function is not None and (
            function.__module__ == "__main__" or "<locals>" in function.__qualname__
        ):
            if type(value) is _LRU_CACHE:
                return _lru_cached, (function, value.cache_parameters())
            return type(value), (function,)
        return super().reducer_override(value)


@functools.lru_cache(maxsize=1)
def _load(data: bytes, needs_sage: bool) -> Any:
    """Unpickle once in each worker, so that the function's own caches last between chunks."""
    if needs_sage:
        require_sage()
    return pickle.loads(data)


class Parcel(Generic[T]):
    """An object that crosses processes as bytes, so that only the worker has to load it."""

    def __init__(self, contents: T, *, travels: bool) -> None:
        self._contents: T | None = contents
        self._data, self.needs_sage = b"", False
        if travels:
            buffer = io.BytesIO()
            pickler = _Pickler(buffer)
            try:
                pickler.dump(contents)
            except Exception as error:
                raise TypeError(
                    f"the function, or something it refers to, cannot be sent to a worker: {error}"
                ) from error
            self._data = buffer.getvalue()
            if "sage.rings.integer" in sys.modules:
                self.needs_sage = pickler.met_sage or b"sage." in self._data

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_contents": None}

    def open(self) -> T:
        """Return the object: the original in the process that packed it, and elsewhere a copy."""
        return _load(self._data, self.needs_sage) if self._contents is None else self._contents
