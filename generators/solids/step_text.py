"""The text of STEP files (ISO 10303-21, AP214).

An assembly is its parts' own files, renumbered, and the product structure that places them. That needs no kernel, so
parts can be made in separate processes and none is translated twice.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from generators.parts.assembly import Assembly
from generators.parts.space import Frame, Vector
from generators.standards.materials import Material

REFERENCE = re.compile(rb"(?<=#)(\d+)")
HEADER = """ISO-10303-21;
HEADER;
FILE_DESCRIPTION(({name}),'2;1');
FILE_NAME({name},'1970-01-01T00:00:00',(''),(''),'Open CASCADE','drivesmith','');
FILE_SCHEMA(('AUTOMOTIVE_DESIGN {{ 1 0 10303 214 1 1 1 1 }}'));
ENDSEC;
DATA;
"""


_PRODUCT = re.compile(rb"(?<==PRODUCT\()'[^']*',\s*'[^']*',\s*'[^']*'")
_DEFINITION = re.compile(rb"#(\d+)=PRODUCT_DEFINITION\(")


@dataclass(frozen=True)
class Identity:
    """CAD programs show `name` in their tree, `title` as the description, and `number` as the part number."""

    name: str
    title: str = ""
    number: str = ""

    @property
    def fields(self) -> str:
        return ",".join(map(_string, (self.number or self.name, self.name, self.title)))


@dataclass(frozen=True)
class Measures:
    """What a program that reads a solid can compare its own copy with, in mm."""

    volume: float
    area: float
    centroid: Vector


def described(entities: bytes, identity: Identity, material: Material, measures: Measures) -> bytes:
    """A part's entities with its identity, material and validation properties, as the CAx-IF practices write them."""
    definition = _DEFINITION.search(entities)
    shape = re.search(rb"#(\d+)=PRODUCT_DEFINITION_SHAPE\(", entities)
    if definition is None or shape is None:
        raise ValueError("a part's STEP file holds no product")
    file = _Entities(entities.count(b"="))
    context = file.context()
    millimetre = file.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))")
    centimetre = file.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.))")
    gram = file.add("(MASS_UNIT()NAMED_UNIT(*)SI_UNIT($,.GRAM.))")

    def measure(name: str, kind: str, value: float, *powers: tuple[str, int]) -> str:
        elements = [file.add(f"DERIVED_UNIT_ELEMENT({unit},{power}.)") for unit, power in powers]
        unit = file.add(f"DERIVED_UNIT(({','.join(elements)}))")
        return f"MEASURE_REPRESENTATION_ITEM('{name}',{kind}({_real(round(value, 4))}),{unit})"

    centroid = ",".join(_real(round(each, 4)) for each in measures.centroid)
    grams_per_cm3 = material.density * 1e6
    of_shape = "geometric validation property", f"#{int(shape[1])}"
    of_material = "material property", f"#{int(definition[1])}"
    for (kind, owner), name, item in (
        (of_shape, "volume", measure("volume measure", "VOLUME_MEASURE", measures.volume, (millimetre, 3))),
        (of_shape, "surface area", measure("surface area measure", "AREA_MEASURE", measures.area, (millimetre, 2))),
        (of_shape, "centroid", f"CARTESIAN_POINT('centre point',({centroid}))"),
        (
            of_material,
            "material name",
            f"DESCRIPTIVE_REPRESENTATION_ITEM({_string(material.name)},{_string(material.gb)})",
        ),
        (
            of_material,
            "density",
            measure("density measure", "POSITIVE_RATIO_MEASURE", grams_per_cm3, (gram, 1), (centimetre, -3)),
        ),
    ):
        representation = file.add(f"REPRESENTATION('{name}',({file.add(item)}),{context})")
        own = file.add(f"PROPERTY_DEFINITION('{kind}','{name}',{owner})")
        file.add(f"PROPERTY_DEFINITION_REPRESENTATION({own},{representation})")
    return _PRODUCT.sub(lambda _: identity.fields.encode(), entities, count=1) + b"".join(file.chunks)


def step_file(name: str, entities: bytes) -> bytes:
    return HEADER.format(name=_string(name)).encode() + entities + b"ENDSEC;\nEND-ISO-10303-21;\n"


def entities_of(step: bytes) -> bytes:
    step = step.replace(b"\r\n", b"\n")
    return step[step.index(b"\nDATA;\n") + 7 : step.rindex(b"ENDSEC;")]


def assembly_step(
    name: str, assembly: Assembly, part_steps: Mapping[str, bytes], title: str = "", number: str = ""
) -> bytes:
    """`part_steps` holds each part's file by its id."""
    file = _Entities()
    application = file.add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')")
    file.add(f"APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,{application})")
    discipline = file.add(f"PRODUCT_CONTEXT('',{application},'mechanical')")
    product = file.add(f"PRODUCT({Identity(name, title, number).fields},({discipline}))")
    file.add(f"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))")
    formation = file.add(f"PRODUCT_DEFINITION_FORMATION('','',{product})")
    stage = file.add(f"PRODUCT_DEFINITION_CONTEXT('part definition',{application},'design')")
    whole = file.add(f"PRODUCT_DEFINITION('design','',{formation},{stage})")
    places = [file.placement(each.frame) for each in assembly.instances]
    shape = file.add(f"SHAPE_REPRESENTATION('',({','.join([file.placement(Frame()), *places])}),{file.context()})")
    whole_shape = file.add(f"PRODUCT_DEFINITION_SHAPE('','',{whole})")
    file.add(f"SHAPE_DEFINITION_REPRESENTATION({whole_shape},{shape})")

    parts = {part.id: file.include(entities_of(part_steps[part.id])) for part in assembly.parts}
    for count, (instance, place) in enumerate(zip(assembly.instances, places, strict=True), 1):
        definition, representation, origin = parts[instance.part.id]
        usage = file.add(
            f"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{count}',{_string(instance.name)},'',{whole},{definition},$)"
        )
        usage_shape = file.add(f"PRODUCT_DEFINITION_SHAPE('Placement','Placement of an item',{usage})")
        transformation = file.add(f"ITEM_DEFINED_TRANSFORMATION('','',{origin},{place})")
        relationship = file.add(
            f"(REPRESENTATION_RELATIONSHIP('','',{representation},{shape})"
            f"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({transformation})SHAPE_REPRESENTATION_RELATIONSHIP())"
        )
        file.add(f"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({relationship},{usage_shape})")
    return step_file(name, b"".join(file.chunks))


class _Entities:
    """Numbers entities as they are added. Each method gives references, such as `#12`."""

    def __init__(self, already: int = 0) -> None:
        self.chunks: list[bytes] = []
        self._count = already

    def add(self, entity: str) -> str:
        self._count += 1
        self.chunks.append(f"#{self._count}={entity};\n".encode())
        return f"#{self._count}"

    def include(self, entities: bytes) -> tuple[str, str, str]:
        """A part's product definition, its shape, and the origin of that shape."""
        definition = _DEFINITION.search(entities)
        shape = re.search(rb"#(\d+)=ADVANCED_BREP_SHAPE_REPRESENTATION\('',\(#(\d+)", entities)
        if definition is None or shape is None:
            raise ValueError("a part's STEP file holds no solid")
        offset = self._count
        self._count += entities.count(b"=")
        renumbered = {b"%d" % number: b"%d" % (number + offset) for number in range(1, self._count - offset + 1)}
        # The kernel numbers from 1 without gaps, and writes no other `#` than these.
        pieces = REFERENCE.split(entities.replace(b"'Context #1'", b"'Context'"))
        pieces[1::2] = map(renumbered.__getitem__, pieces[1::2])
        self.chunks.append(b"".join(pieces))
        return f"#{int(definition[1]) + offset}", f"#{int(shape[1]) + offset}", f"#{int(shape[2]) + offset}"

    def placement(self, frame: Frame) -> str:
        kinds = ("CARTESIAN_POINT", frame.origin), ("DIRECTION", frame.z), ("DIRECTION", frame.x)
        items = [self.add(f"{kind}('',({','.join(map(_real, vector))}))") for kind, vector in kinds]
        return self.add(f"AXIS2_PLACEMENT_3D('',{','.join(items)})")

    def context(self) -> str:
        length = self.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))")
        angle = self.add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))")
        solid_angle = self.add("(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())")
        accuracy = self.add(
            f"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-07),{length},'distance_accuracy_value','')"
        )
        return self.add(
            f"(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({accuracy}))"
            f"GLOBAL_UNIT_ASSIGNED_CONTEXT(({length},{angle},{solid_angle}))REPRESENTATION_CONTEXT('','3D'))"
        )


def _real(number: float) -> str:
    return f"{round(number, 13) + 0.0:.13f}".rstrip("0")


def _string(text: str) -> str:
    """Besides what the standard asks, `#` and `=` are escaped, since entities are found and counted by them."""

    def escaped(run: re.Match[str]) -> str:
        return f"\\X2\\{run[0].encode('utf-16-be', 'replace').hex().upper()}\\X0\\"

    return "'" + re.sub(r"(?:[^ -~]|[#=])+", escaped, text.replace("\\", "\\\\").replace("'", "''")) + "'"
