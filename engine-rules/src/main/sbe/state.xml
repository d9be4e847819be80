<?xml version="1.0" encoding="UTF-8"?>
<!--
  A venue's state: a run of messages, each after two int32s: its length, and the CRC-32C of all
  the messages so far. Choices are stored as the words of the order file,
  so that no Java declaration's order is part of the format. To change it,
  raise the version and only add fields at the end, with sinceVersion.
-->
<sbe:messageSchema xmlns:sbe="http://fixprotocol.io/2016/sbe" package="dev.edict.state.sbe" id="7101" version="2"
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
    <composite name="text">
      <type name="length" primitiveType="uint32" maxValue="1073741824"/>
      <type name="varData" primitiveType="uint8" length="0" characterEncoding="UTF-8"/>
    </composite>
    <composite name="bytes">
      <type name="length" primitiveType="uint32" maxValue="1073741824"/>
      <type name="varData" primitiveType="uint8" length="0"/>
    </composite>
  </types>

  <sbe:message name="Counters" id="1" description="Comes first.">
    <field name="timeNs" id="1" type="int64"/>
    <field name="requests" id="2" type="int64"/>
    <field name="tradeDay" id="3" type="int64"/>
    <field name="turnNs" id="4" type="int64"/>
    <field name="lastPlace" id="5" type="int64"/>
    <field name="lastTrade" id="6" type="int64"/>
    <field name="lastEvent" id="7" type="int64"/>
    <field name="lastCorrection" id="8" type="int64"/>
  </sbe:message>

  <sbe:message name="Market" id="2" description="One book, without its orders.">
    <field name="anchor" id="1" type="int64"/>
    <field name="settlement" id="2" type="int64"/>
    <data name="instrument" id="51" type="text"/>
    <data name="phase" id="52" type="text"/>
  </sbe:message>

  <sbe:message name="Hold" id="3" description="One side of the last Market, if it has ever held a request.">
    <field name="endsNs" id="1" type="int64"/>
    <field name="lastDueNs" id="2" type="int64"/>
    <data name="side" id="51" type="text"/>
  </sbe:message>

  <sbe:message name="Ruling" id="4" description="The rule behind the Hold, the Timer or the Item that follows.">
    <field name="sinceDay" id="1" type="int64"/>
    <group name="values" id="30">
      <data name="parameter" id="31" type="text"/>
      <data name="setting" id="32" type="text"/>
    </group>
    <data name="rule" id="51" type="text"/>
    <data name="cite" id="52" type="text"/>
  </sbe:message>

  <sbe:message name="Trader" id="5" description="Numbered from 0 in order of appearance.">
    <field name="proprietary" id="1" type="uint8"/>
    <field name="directAccess" id="2" type="uint8"/>
    <field name="algorithmic" id="3" type="uint8"/>
    <data name="name" id="51" type="text"/>
    <data name="company" id="52" type="text"/>
    <data name="parent" id="53" type="text"/>
    <data name="groupId" id="54" type="text"/>
    <data name="level" id="55" type="text"/>
    <data name="action" id="56" type="text"/>
  </sbe:message>

  <sbe:message name="Request" id="6" description="The terms of the Order or the Timer that follows.">
    <field name="timeNs" id="1" type="int64"/>
    <field name="expiresDay" id="2" type="int64"/>
    <field name="quantity" id="3" type="int64"/>
    <field name="price" id="4" type="int64"/>
    <field name="stopPrice" id="5" type="int64"/>
    <field name="display" id="6" type="int64"/>
    <field name="agreedNs" id="7" type="int64"/>
    <field name="trader" id="8" type="int32"/>
    <field name="contraTrader" id="9" type="int32"/>
    <field name="quantityIsTotal" id="10" type="uint8"/>
    <field name="confirmed" id="11" type="uint8"/>
    <field name="arranged" id="12" type="uint8"/>
    <data name="action" id="51" type="text"/>
    <data name="id" id="52" type="text"/>
    <data name="instrument" id="53" type="text"/>
    <data name="side" id="54" type="text"/>
    <data name="orderType" id="55" type="text"/>
    <data name="tif" id="56" type="text"/>
    <data name="channel" id="57" type="text"/>
    <data name="account" id="58" type="text"/>
    <data name="groupId" id="59" type="text"/>
    <data name="contraAccount" id="60" type="text"/>
    <data name="arrangement" id="61" type="text"/>
    <data name="basis" id="62" type="text"/>
  </sbe:message>

  <sbe:message name="Order" id="7" description="A live order. Those of one queue come in its order.">
    <field name="entry" id="1" type="int64"/>
    <field name="filled" id="2" type="int64"/>
    <field name="shown" id="3" type="int64"/>
    <field name="place" id="4" type="int64"/>
    <field name="placedNs" id="5" type="int64"/>
    <field name="sliceNs" id="6" type="int64"/>
    <field name="laterSlice" id="7" type="uint8"/>
    <field name="acceptedNs" id="8" type="int64" sinceVersion="2"/>
    <field name="delayedUntilNs" id="9" type="int64" sinceVersion="2"/>
    <data name="state" id="51" type="text"/>
  </sbe:message>

  <sbe:message name="Timer" id="8" description="A held request or a pending cross.">
    <field name="requestNumber" id="1" type="int64"/>
    <field name="dueNs" id="2" type="int64"/>
    <field name="entry" id="3" type="int64"/>
    <field name="place" id="4" type="int64"/>
    <field name="takes" id="5" type="uint8" sinceVersion="2"/>
  </sbe:message>

  <sbe:message name="Party" id="9" description="One side of the Window that follows: the buyer, then the seller.">
    <field name="consent" id="1" type="uint8"/>
    <data name="side" id="51" type="text"/>
    <data name="trader" id="52" type="text"/>
    <data name="company" id="53" type="text"/>
    <data name="account" id="54" type="text"/>
    <data name="owner" id="55" type="text"/>
    <data name="customerOf" id="56" type="text"/>
  </sbe:message>

  <sbe:message name="Window" id="10" description="What conduct keeps of a cross.">
    <field name="entry" id="1" type="int64"/>
    <field name="submittedNs" id="2" type="int64"/>
    <field name="agreedNs" id="3" type="int64" sinceVersion="2"/>
    <field name="endedNs" id="4" type="int64" sinceVersion="2"/>
    <field name="heldUntilNs" id="5" type="int64" sinceVersion="2"/>
    <data name="id" id="51" type="text"/>
    <data name="symbol" id="52" type="text"/>
    <data name="product" id="53" type="text"/>
    <data name="productGroup" id="54" type="text"/>
    <data name="kind" id="55" type="text"/>
    <data name="month" id="56" type="text"/>
  </sbe:message>

  <sbe:message name="Raised" id="11" description="A finding between two live orders.">
    <field name="earlier" id="1" type="int64"/>
    <field name="later" id="2" type="int64"/>
    <data name="reason" id="51" type="text"/>
  </sbe:message>

  <sbe:message name="Trade" id="12" description="The register, in order of id.">
    <field name="tradeDay" id="1" type="int64"/>
    <field name="price" id="2" type="int64"/>
    <field name="quantity" id="3" type="int64"/>
    <field name="anchor" id="4" type="int64"/>
    <field name="errorRange" id="5" type="int64"/>
    <data name="instrument" id="51" type="text"/>
    <data name="buyTrader" id="52" type="text"/>
    <data name="sellTrader" id="53" type="text"/>
    <data name="buyMember" id="54" type="text"/>
    <data name="sellMember" id="55" type="text"/>
  </sbe:message>

  <sbe:message name="History" id="13" description="What has happened to a trade since it was made.">
    <field name="tradeId" id="1" type="int64"/>
    <field name="adjustedPrice" id="2" type="int64"/>
    <field name="alleged" id="3" type="uint8"/>
    <field name="cancelled" id="4" type="uint8"/>
    <data name="buyOfferedTo" id="51" type="text"/>
    <data name="sellOfferedTo" id="52" type="text"/>
    <data name="buyAcceptedBy" id="53" type="text"/>
    <data name="sellAcceptedBy" id="54" type="text"/>
  </sbe:message>

  <sbe:message name="Field" id="15" sinceVersion="2" description="A declared field of the Request or the Trader that follows.">
    <field name="ofCompany" id="1" type="uint8"/>
    <data name="name" id="51" type="text"/>
    <data name="text" id="52" type="text"/>
  </sbe:message>

  <sbe:message name="Item" id="16" sinceVersion="2" description="Part of a gauge, a variable, a timer or a pause. MemoryState gives each kind's form.">
    <group name="numbers" id="30">
      <field name="number" id="31" type="int64"/>
    </group>
    <group name="texts" id="40">
      <data name="text" id="41" type="text"/>
    </group>
    <data name="kind" id="51" type="text"/>
  </sbe:message>

  <sbe:message name="Entered" id="17" sinceVersion="2" description="An entry that a cross may look back to, oldest first.">
    <field name="entry" id="1" type="int64"/>
    <field name="request" id="2" type="int64"/>
    <field name="arrivedNs" id="3" type="int64"/>
    <field name="untilNs" id="4" type="int64"/>
    <field name="quantity" id="5" type="int64"/>
    <field name="price" id="6" type="int64"/>
    <field name="added" id="7" type="int64"/>
    <field name="decimals" id="8" type="int32"/>
    <field name="repriced" id="9" type="uint8"/>
    <data name="moment" id="51" type="text"/>
    <data name="side" id="52" type="text"/>
    <data name="id" id="53" type="text"/>
    <data name="symbol" id="54" type="text"/>
    <data name="trader" id="55" type="text"/>
    <data name="account" id="56" type="text"/>
  </sbe:message>

  <sbe:message name="Forgotten" id="30" sinceVersion="2" description="The register's Trades start after this id.">
    <field name="lastTrade" id="1" type="int64"/>
  </sbe:message>

  <sbe:message name="Recalled" id="31" sinceVersion="2" description="The Trade that follows was forgotten, and brought back.">
    <field name="tradeId" id="1" type="int64"/>
    <field name="onDay" id="2" type="int64"/>
  </sbe:message>

  <sbe:message name="Alike" id="32" sinceVersion="2" description="Live orders, each with the words of a recent Order.">
    <data name="packed" id="51" type="bytes" description="See AlikeOrders."/>
  </sbe:message>

  <sbe:message name="End" id="14" description="Comes last."/>
</sbe:messageSchema>
