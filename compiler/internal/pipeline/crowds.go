package pipeline

func (c *City) emitCrowds() []File { return nil }
