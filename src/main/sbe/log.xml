<?xml version="1.0" encoding="UTF-8"?>
<!--
  The live venue's log, and the parts of its snapshots that state.xml does not cover. Kinds and field names
  are stored as words, so that no Java declaration's order is part of the format. To change it, raise the
  version and only add fields at the end, with sinceVersion.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="dev.edict.live.log.sbe" id="7102" version="2"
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
    <composite name="writtenPrice" description="A price as it was written: digits, of which this many are decimals.">
      <type name="digits" primitiveType="int64"/>
      <type name="decimals" primitiveType="uint8"/>
    </composite>
  </types>

  <sbe:message name="LoggedCommand" id="1" description="One record of the log. A CRC-32C of it follows, as an int32.">
    <field name="gateway" id="1" type="int64" description="Who sent it: a random number for each run of a node."/>
    <field name="sequence" id="2" type="int64" description="From 1 for each gateway. Any other order is ignored."/>
    <group name="fields" id="3" description="In version 1, also a request's cells.">
      <data name="name" id="4" type="word"/>
      <data name="value" id="5" type="text"/>
    </group>
    <data name="kind" id="6" type="word"/>
    <data name="actor" id="7" type="text" description="A user or a FIX login."/>
    <data name="content" id="8" type="bytes" description="Gzipped text: a rule set, a report or participants."/>
  </sbe:message>

  <sbe:message name="LoggedRequest" id="3" sinceVersion="2"
               description="A row of an order file, or a FIX request, with a CRC-32C after it. An absent number is the least int64. A word is its place, from 1, in its description; 0 if absent.">
    <field name="gateway" id="1" type="int64"/>
    <field name="sequence" id="2" type="int64"/>
    <field name="connection" id="3" type="int64"/>
    <field name="nextIn" id="4" type="int64" description="The FIX session's next incoming number."/>
    <field name="quantity" id="5" type="int64"/>
    <field name="display" id="6" type="int64"/>
    <field name="price" id="7" type="writtenPrice"/>
    <field name="stopPrice" id="8" type="writtenPrice"/>
    <field name="overFix" id="9" type="uint8"/>
    <field name="fixVersion" id="10" type="uint8" description="FIX.4.2, FIX.4.4"/>
    <field name="fixMessage" id="11" type="uint8" description="D, F, G, s, R"/>
    <field name="action" id="12" type="uint8" description="new, amend, cancel, cross, rfq, anchor, settle, phase"/>
    <field name="side" id="13" type="uint8" description="buy, sell"/>
    <field name="orderType" id="14" type="uint8" description="limit, market, stop-limit, stop"/>
    <field name="tif" id="15" type="uint8" description="day, gtc, gtd, ioc, fok"/>
    <group name="others" id="16" description="Rarer cells, those that packs declare, and any that a field above cannot hold.">
      <data name="name" id="17" type="text"/>
      <data name="value" id="18" type="text"/>
    </group>
    <data name="actor" id="19" type="text"/>
    <data name="id" id="20" type="text"/>
    <data name="clOrdId" id="21" type="text"/>
    <data name="origClOrdId" id="22" type="text"/>
    <data name="instrument" id="23" type="text"/>
    <data name="trader" id="24" type="text"/>
    <data name="account" id="25" type="text"/>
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
