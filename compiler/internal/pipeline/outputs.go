package pipeline

func (c *City) emitGLB() []File     { return nil }
func (c *City) emitPreview() []File { return nil }
func (c *City) emitPlan() []File    { return nil }
func (c *City) emitTiles() []File   { return nil }
func (c *City) emitDXF() []File     { return nil }
func (c *City) emitFBX() []File     { return nil }
func (c *City) emitOBJ() []File     { return nil }
