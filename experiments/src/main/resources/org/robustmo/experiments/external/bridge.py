"""Calls a user's function for each request of RobustMO's JSON protocol."""
import os
import sys

# "python -c" looks in the working folder first, where a json.py could hide the standard one.
if sys.path and sys.path[0] == "":
    del sys.path[0]
sys.dont_write_bytecode = True

import importlib.machinery
import importlib.util
import inspect
import json
import traceback
from collections.abc import Mapping


class Fault(Exception):
    """Something is wrong that needs no traceback."""


class Refusal(Fault):
    """A result that could be misread. It stops the work, whatever the rule for failures."""


def take_streams():
    """Keeps standard input and output for the protocol. What the model prints goes to standard error."""
    requests = os.fdopen(os.dup(0), encoding="ascii")
    answers = os.fdopen(os.dup(1), "w", encoding="ascii")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr = open(2, "w", buffering=1, encoding="utf-8", errors="replace", closefd=False)
    return requests, answers


def import_file(file):
    """Imports a file as a part of its package if it lies in one. Its neighbours can be imported too."""
    path = os.path.abspath(file)
    folder, name = os.path.dirname(path), os.path.splitext(os.path.basename(path))[0]
    sys.argv = [file]
    sys.path.insert(0, folder)
    root, dotted = folder, name
    while os.path.isfile(os.path.join(root, "__init__.py")) and os.path.basename(root).isidentifier():
        root, dotted = os.path.dirname(root), os.path.basename(root) + "." + dotted
    if root != folder:
        sys.path.insert(1, root)
        return importlib.import_module(dotted)
    loader = importlib.machinery.SourceFileLoader(name, path)
    module = importlib.util.module_from_spec(importlib.util.spec_from_file_location(name, path, loader=loader))
    sys.modules.setdefault(name, module)
    loader.exec_module(module)
    return module


def load(model, names):
    """The function, if it can be called with these names."""
    if model["vectorised"] and importlib.util.find_spec("numpy") is None:
        raise Fault("'vectorised: true' needs NumPy, which %s lacks. Install it, or name another 'interpreter'" % sys.executable)
    module = import_file(model["file"])
    function = getattr(module, model["function"], None)
    if not callable(function):
        own = [name for name, value in vars(module).items() if inspect.isfunction(value) and value.__module__ == module.__name__]
        raise Fault("it has no function '%s'. Its functions are: %s" % (model["function"], ", ".join(own) or "none"))
    try:
        inspect.signature(function).bind(**dict.fromkeys(names))
    except TypeError as error:
        raise Fault("%s() cannot take the study's names: %s. It is given: %s" % (model["function"], error, ", ".join(names)))
    except ValueError:
        pass  # A compiled function may have no signature.
    return function


def by_name(returned, outputs, vectorised):
    """The result as a mapping. A sequence has the outputs in their order, unless it is a namedtuple that names any."""
    if isinstance(returned, Mapping) or hasattr(returned, "keys"):
        return returned
    if isinstance(returned, tuple) and set(getattr(returned, "_fields", ())) & set(outputs):
        return dict(zip(returned._fields, returned))
    names = ", ".join(outputs)
    if not isinstance(returned, (tuple, list)) and (vectorised or getattr(returned, "ndim", 0) != 1):
        raise Fault("a result of type %s, where a dict or a tuple belongs. It needs %s" % (type(returned).__name__, names))
    if vectorised and any(isinstance(each, tuple) for each in returned):
        raise Fault("a result with a tuple for each scenario, where an array for each output belongs: %s" % names)
    if len(returned) != len(outputs):
        raise Fault("a result of length %d, but it needs %d values, in this order: %s" % (len(returned), len(outputs), names))
    return dict(zip(outputs, returned))


def results(returned, outputs, convert, vectorised):
    returned = by_name(returned, outputs, vectorised)
    answer = {}
    for name in outputs:
        if name not in returned:
            raise Fault("a result that has no key '%s'. It has: %s" % (name, ", ".join(map(str, returned.keys()))))
        try:
            if isinstance(returned[name], (str, bytes)):
                raise TypeError("it is the text %.80r" % returned[name])
            answer[name] = convert(returned[name])
        except Refusal as error:
            raise Refusal("the order of the Series '%s' is unknown, since %s. Return an array in the scenarios' order" % (name, error))
        except (TypeError, ValueError, OverflowError) as error:
            raise Fault("a result whose '%s' is not a number for each scenario: %s" % (name, error))
    return answer


def is_masked(value):
    """Only a model that has imported NumPy's masked arrays can return one."""
    masks = sys.modules.get("numpy.ma")
    return masks is not None and isinstance(value, masks.MaskedArray) and masks.is_masked(value)


def number(value):
    """float() would take the real part of NumPy's complex numbers, and the data under some masks."""
    if not isinstance(value, (float, int)):
        if is_masked(value):
            raise ValueError("it is masked")
        value = value.item() if hasattr(value, "item") else value
        if isinstance(value, complex):
            if value.imag != 0:
                raise ValueError("it is the complex number %r" % value)
            value = value.real
    return float(value)


def aligned(series, scenarios, count):
    """A pandas Series, in the order of the scenarios. Sorting it moves its index along with its values."""
    import numpy

    labels = series.index.tolist()
    positions = list(range(count))
    if count > 1 and len(labels) > 1:
        if series.index.dtype.kind not in "iu" or sorted(labels) != positions:
            raise Refusal("its index, %.60s, is not the positions of the %d scenarios from 0" % (labels, count))
        for name, values in scenarios.items():
            if values != positions and (series.index.name == name or labels == values):
                raise Refusal("its index may hold the values of '%s', and not the positions of the scenarios" % name)
        series = series.sort_index()
    return numpy.where(series.isna(), numpy.nan, series.astype(object)) if series.hasnans else series.to_numpy()


def call_plain(function, request, outputs):
    """A request to a plain function has one scenario."""
    parameters = {name: values[0] for name, values in request["scenarios"].items()}
    return results(function(**request["variables"], **parameters, **request["constants"]), outputs, lambda value: [number(value)], False)


def call_vectorised(function, request, outputs):
    import numpy

    count = len(next(iter(request["scenarios"].values()), [0]))
    def array_of(values):
        """NumPy would turn a number beside text into text, and a boolean beside numbers into a number."""
        mixed = len({float if type(value) is int else type(value) for value in values}) > 1
        return numpy.array(values, dtype=object if mixed else None)

    arguments = {name: array_of(value) if isinstance(value, list) else value for name, value in request["variables"].items()}
    arguments.update((name, array_of(values)) for name, values in request["scenarios"].items())

    def column(value):
        """A masked entry, or one with an imaginary part, becomes NaN, which fails its scenario."""
        if isinstance(value, getattr(sys.modules.get("pandas"), "Series", ())):
            value = aligned(value, request["scenarios"], count)
        if isinstance(value, (list, tuple)) or (isinstance(value, numpy.ndarray) and value.dtype == object and value.ndim):
            value = [numpy.nan if each is None or is_masked(each) else each for each in value]
        array = numpy.asarray(value)
        if array.ndim > 1:
            raise ValueError("it has the shape %s" % (array.shape,))
        if array.dtype.kind in "cO":
            array = array.astype(complex)
            array = numpy.where(array.imag == 0, array.real, numpy.nan)
        array = array.astype(float, copy=False)
        if is_masked(value):
            array = numpy.where(value.mask, numpy.nan, array)
        return array.tolist() if array.ndim else [float(array)] * count

    return results(function(**arguments, **request["constants"]), outputs, column, True)


def described(error):
    """One line that sums the error up, and then its traceback without the frames of this script."""
    if isinstance(error, Fault):
        return str(error)
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename != "robustmo" and "importlib" not in frame.filename]
    ending = traceback.format_exception_only(type(error), error)
    summary = ("%s: %s" % (type(error).__name__, error)).splitlines()[0]
    return "".join([summary, "\nTraceback (most recent call last):\n"] + traceback.format_list(frames) + ending)


def serve():
    model = json.loads(os.environ.pop("ROBUSTMO_MODEL"))
    requests, answers = take_streams()
    call = call_vectorised if model["vectorised"] else call_plain
    function = None
    for line in requests:
        request = json.loads(line)
        try:
            if function is None:
                function = load(model, [*request["variables"], *request["scenarios"], *request["constants"]])
            answer = call(function, request, model["outputs"])
        except Exception as error:
            if function is None or isinstance(error, Refusal):
                answer = {"refusal": "cannot use %s: %s" % (model["file"], described(error))}
            else:
                answer = {"failure": described(error)}
        answer["id"] = request["id"]
        answers.write(json.dumps(answer, separators=(",", ":")) + "\n")
        answers.flush()


serve()
