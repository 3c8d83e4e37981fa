package fbx

import "slices"

// Autodesk's reader checks a file's id and footer against its time of creation.
// These three agree, and a fixed time keeps the bytes the same.
const (
	creationTime = "1970-01-01 10:00:00:000"
	fileID       = "\x28\xb3\x2a\xeb\xb6\x24\xcc\xc2\xbf\xc8\xb0\x2a\xa9\x2b\xfc\xf1"
	footerID     = "\xfa\xbc\xab\x09\xd0\xc8\xd4\x66\xb1\x76\xfb\x83\x1c\xf7\x26\x7e"
)

const (
	openingMagic = "Kaydara FBX Binary  \x00\x1a\x00"
	closingMagic = "\xf8\x5a\x8c\x6a\xde\xf5\xd9\x7e\xec\xe9\x0c\xe3\x75\x8f\x29\x0b"
)

// Around returns what stands before and after a length of geometry records,
// which must be relocated to follow the head.
func (s Scene) Around(length int64) (head, tail []byte) {
	c := s.contents()
	head = le.AppendUint32([]byte(openingMagic), version)
	for _, section := range append(s.preamble(), s.definitions(c.objects)) {
		head = section.appendTo(head, 0)
	}
	objects := len(head)
	head = leaf("Objects").appendTo(head, 0)
	head = head[:len(head)-recordHeader] // its list stays open

	offset := int64(len(head)) + length
	for _, object := range c.objects {
		tail = object.appendTo(tail, offset)
	}
	tail = endList(tail)
	le.PutUint64(head[objects:], uint64(offset)+uint64(len(tail)))
	tail = leaf("Connections").with(c.connections...).appendTo(tail, offset)
	tail = leaf("Takes").with(leaf("Current", "")).appendTo(tail, offset)

	tail = append(append(endList(tail), footerID...), 0, 0, 0, 0)
	padding := make([]byte, 16-(offset+int64(len(tail)))%16)
	return head, slices.Concat(tail, padding, le.AppendUint32(nil, version), make([]byte, 120), []byte(closingMagic))
}

func (s Scene) preamble() []record {
	const centimetresInUnit = 100.0
	axis := func(name string, value int) record { return property(name, "int", "Integer", "", value) }
	return []record{
		leaf("FBXHeaderExtension").with(
			leaf("FBXHeaderVersion", 1003), leaf("FBXVersion", version), leaf("EncryptionType", 0),
			leaf("CreationTimeStamp").with(leaf("Version", 1000), leaf("Year", 1970), leaf("Month", 1), leaf("Day", 1),
				leaf("Hour", 10), leaf("Minute", 0), leaf("Second", 0), leaf("Millisecond", 0)),
			leaf("Creator", "cityc"),
			leaf("SceneInfo", "GlobalInfo\x00\x01SceneInfo", "UserData").with(
				leaf("Type", "UserData"), leaf("Version", 100),
				leaf("MetaData").with(leaf("Version", 100), leaf("Title", s.Name), leaf("Subject", ""), leaf("Author", ""),
					leaf("Keywords", ""), leaf("Revision", ""), leaf("Comment", s.Credit)))),
		leaf("FileId", []byte(fileID)), leaf("CreationTime", creationTime), leaf("Creator", "cityc"),
		leaf("GlobalSettings").with(leaf("Version", 1000), leaf("Properties70").with(
			axis("UpAxis", 1), axis("UpAxisSign", 1), axis("FrontAxis", 2), axis("FrontAxisSign", 1),
			axis("CoordAxis", 0), axis("CoordAxisSign", 1), axis("OriginalUpAxis", 1), axis("OriginalUpAxisSign", 1),
			property("UnitScaleFactor", "double", "Number", "", centimetresInUnit),
			property("OriginalUnitScaleFactor", "double", "Number", "", centimetresInUnit))),
		leaf("Documents").with(leaf("Count", 1), leaf("Document", idOf("Document", ""), "Scene", "Scene").with(leaf("RootNode", int64(0)))),
		leaf("References"),
	}
}

// definitions counts the objects of each kind.
func (s Scene) definitions(objects []record) record {
	counts := map[string]int{"GlobalSettings": 1}
	for _, object := range objects {
		counts[object.name]++
	}
	for _, node := range s.Nodes {
		if node.Geometry != 0 {
			counts["Geometry"]++
		}
	}
	var kinds []record
	total := 0
	for _, kind := range []string{"GlobalSettings", "Geometry", "Model", "Material", "Texture", "Video"} {
		if total += counts[kind]; counts[kind] > 0 {
			kinds = append(kinds, leaf("ObjectType", kind).with(leaf("Count", counts[kind])))
		}
	}
	return leaf("Definitions").with(leaf("Version", 100), leaf("Count", total)).with(kinds...)
}
