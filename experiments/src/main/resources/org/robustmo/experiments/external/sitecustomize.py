"""Notes the files that a Python process opens, so that RobustMO can tell when one of them changes."""
import os
import sys


def observe(log):
    """Each note is r for reading, d for a database, w for overwriting or a for any other change, then a path and a zero byte."""
    standard = os.path.dirname(os.__file__) + os.sep
    system = ("/proc/", "/sys/", "/dev/", "/run/", os.path.dirname(log))
    # The folders of single simulations hold only copies, and what is made from them.
    system += tuple(filter(None, [os.environ.get("ROBUSTMO_SCRATCH")]))
    seen = set()

    def note(kind, path):
        if path is None or isinstance(path, int):
            return
        path = os.path.abspath(os.fsdecode(path))
        folder, name = os.path.split(path)
        if os.path.basename(folder) == "__pycache__":
            if kind != "r":
                return
            path = os.path.join(os.path.dirname(folder), name.split(".")[0] + ".py")
        # The interpreter's own fingerprint stands for its standard library.
        if kind + path in seen or path.startswith(system) or (path.startswith(standard) and "-packages" not in path):
            return
        seen.add(kind + path)
        # The model may close any descriptor, so none is kept.
        descriptor = os.open(log, os.O_WRONLY | os.O_APPEND | os.O_CREAT)
        os.write(descriptor, (kind + path + "\0").encode("utf-8", "replace"))
        os.close(descriptor)

    def opened(path, mode, flags):
        note("w" if flags & os.O_TRUNC else "a" if flags & (os.O_WRONLY | os.O_RDWR) else "r", path)

    def started(program, *rest):
        places = [""] if os.path.dirname(program) else os.get_exec_path()
        note("r", next(filter(os.path.isfile, (os.path.join(place, program) for place in places)), None))

    handlers = {
        "open": opened,
        "import": lambda module, file, *rest: note("r", file),
        "cpython.run_file": lambda file: note("r", file),
        "ctypes.dlopen": lambda file: note("r", file),
        "sqlite3.connect": lambda file: note("d", file),
        "subprocess.Popen": started,
        "os.rename": lambda source, target, *rest: (note("a", source), note("w", target)),
        "os.remove": lambda path, folder: folder == -1 and note("a", path),
    }

    def hook(event, arguments):
        if event in handlers:
            try:
                handlers[event](*arguments)
            except Exception:
                pass  # It would fail whatever the model was doing.

    sys.addaudithook(hook)


def make_way():
    """Leaves the search path as it would have been, and runs any module of this name that is on it."""
    home = os.path.dirname(__file__)
    sys.path[:] = [place for place in sys.path if place != home]
    own = sys.modules.pop("sitecustomize")
    try:
        import sitecustomize
    except ImportError as error:
        sys.modules["sitecustomize"] = own
        if error.name != "sitecustomize":
            raise


if hasattr(sys, "addaudithook") and "ROBUSTMO_OPENED" in os.environ:
    observe(os.environ["ROBUSTMO_OPENED"])
make_way()
