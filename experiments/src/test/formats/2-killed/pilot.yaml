{model-calls: 132}
