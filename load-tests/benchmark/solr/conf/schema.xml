<?xml version="1.0" encoding="UTF-8"?>
<schema name="shop" version="1.6">
  <fieldType name="string" class="solr.StrField"/>
  <fieldType name="double" class="solr.DoublePointField"/>
  <fieldType name="vector" class="solr.DenseVectorField" vectorDimension="384" similarityFunction="dot_product"/>
  <fieldType name="text" class="solr.TextField" positionIncrementGap="100">
    <analyzer>
      <tokenizer name="standard"/>
      <filter name="lowercase"/>
      <filter name="kStem"/>
    </analyzer>
  </fieldType>

  <uniqueKey>id</uniqueKey>
  <field name="id" type="string" indexed="true" stored="true"/>
  <field name="title" type="text" indexed="true" stored="true"/>
  <field name="description" type="text" indexed="true" stored="false"/>
  <field name="image" type="string" indexed="false" stored="true"/>
  <field name="brand" type="string" indexed="true" stored="true" docValues="true"/>
  <field name="type" type="string" indexed="true" stored="false" docValues="true"/>
  <field name="colour" type="string" indexed="true" stored="false" docValues="true" multiValued="true"/>
  <field name="price" type="double" indexed="true" stored="true" docValues="true"/>
  <field name="vector" type="vector" indexed="true" stored="false"/>
  <field name="brand_text" type="text" indexed="true" stored="false"/>
  <field name="type_text" type="text" indexed="true" stored="false"/>
  <copyField source="brand" dest="brand_text"/>
  <copyField source="type" dest="type_text"/>
</schema>
