{model-calls: 12568}
