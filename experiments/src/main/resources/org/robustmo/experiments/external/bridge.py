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


def results(returned, outputs, convert):
    if not isinstance(returned, Mapping) and not hasattr(returned, "keys"):
        raise Fault("a result of type %s, where a dict belongs. It needs the keys %s" % (type(returned).__name__, ", ".join(outputs)))
    answer = {}
    for name in outputs:
        if name not in returned:
            raise Fault("a result that has no key '%s'. It has: %s" % (name, ", ".join(map(str, returned.keys()))))
        try:
            if isinstance(returned[name], (str, bytes)):
                raise TypeError("it is the text %.80r" % returned[name])
            answer[name] = convert(returned[name])
        except (TypeError, ValueError, OverflowError) as error:
            raise Fault("a result whose '%s' is not a number for each scenario: %s" % (name, error))
    return answer


def call_plain(function, request, outputs):
    """A request to a plain function has one scenario."""
    parameters = {name: values[0] for name, values in request["scenarios"].items()}
    return results(function(**request["variables"], **parameters, **request["constants"]), outputs, lambda value: [float(value)])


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
        array = numpy.asarray(value, dtype=float)
        if array.ndim > 1:
            raise ValueError("it has the shape %s" % (array.shape,))
        return array.tolist() if array.ndim else [float(array)] * count

    return results(function(**arguments, **request["constants"]), outputs, column)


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
            if function is None:
                answer = {"refusal": "cannot use %s: %s" % (model["file"], described(error))}
            else:
                answer = {"failure": described(error)}
        answer["id"] = request["id"]
        answers.write(json.dumps(answer, separators=(",", ":")) + "\n")
        answers.flush()


serve()
