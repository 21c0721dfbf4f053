"""Writes a VTU file again in each form that VTK's own writer has."""
import itertools
import sys

from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader, vtkXMLUnstructuredGridWriter

reader = vtkXMLUnstructuredGridReader()
reader.SetFileName(sys.argv[1])
modes = [("Ascii", 0), ("Binary", 0), ("Appended", 0), ("Appended", 1)]
for n, ((mode, encoded), compressor, wide) in enumerate(itertools.product(modes, ["None", "ZLib"], [0, 1])):
    writer = vtkXMLUnstructuredGridWriter()
    writer.SetInputConnection(reader.GetOutputPort())
    getattr(writer, "SetDataModeTo" + mode)()
    getattr(writer, "SetCompressorTypeTo" + compressor)()
    writer.SetEncodeAppendedData(encoded)
    writer.SetHeaderType(64 if wide else 32)
    writer.SetByteOrder(0 if wide else 1)
    writer.SetBlockSize(512)
    writer.SetFileName(f"form{n}.vtu")
    writer.Write()
