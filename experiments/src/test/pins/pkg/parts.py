RESULTS = {"a": 1, "c": 2, "stress": 0}
