<?xml version="1.0" encoding="UTF-8"?>
<!--
  The live venue's log, and the parts of its snapshots that state.xml does not cover. Kinds and field names
  are stored as words, so that no Java declaration's order is part of the format. To change it, raise the
  version and only add fields at the end, with sinceVersion.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="dev.edict.live.log.sbe" id="7102" version="1"
                   byteOrder="littleEndian">
  <types>
    <composite name="messageHeader">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="templateId" primitiveType="uint16"/>
      <type name="schemaId" primitiveType="uint16"/>
      <type name="version" primitiveType="uint16"/>
    </composite>
    <composite name="groupSizeEncoding">
      <type name="blockLength" primitiveType="uint16"/>
      <type name="numInGroup" primitiveType="uint16"/>
    </composite>
    <composite name="word">
      <type name="length" primitiveType="uint8"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="US-ASCII"/>
    </composite>
    <composite name="text">
      <type name="length" primitiveType="uint32" maxValue="1073741824"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-8"/>
    </composite>
    <composite name="bytes">
      <type name="length" primitiveType="uint32" maxValue="1073741824"/>
      <type name="varData" primitiveType="uint8" length="0"/>
    </composite>
  </types>

  <sbe:message name="LoggedCommand" id="1" description="One record of the log. A CRC-32C of it follows, as an int32.">
    <field name="gateway" id="1" type="int64" description="Who sent it: a random number for each run of a node."/>
    <field name="sequence" id="2" type="int64" description="From 1 for each gateway. Any other order is ignored."/>
    <group name="fields" id="3" description="For a request, the columns of an order file.">
      <data name="name" id="4" type="word"/>
      <data name="value" id="5" type="text"/>
    </group>
    <data name="kind" id="6" type="word"/>
    <data name="actor" id="7" type="text" description="A user or a FIX login."/>
    <data name="content" id="8" type="bytes" description="Gzipped text: a rule set, a report or participants."/>
  </sbe:message>

  <sbe:message name="SnapshotPart" id="2"
               description="One item of a snapshot, after its length as an int32. Its kind says what the values mean.">
    <group name="numbers" id="1">
      <field name="value" id="2" type="int64"/>
    </group>
    <group name="texts" id="3">
      <data name="value" id="4" type="text"/>
    </group>
    <data name="kind" id="5" type="word"/>
  </sbe:message>
</sbe:messageSchema>
