package pipeline

func (c *City) emitVisibility() []File { return nil }
