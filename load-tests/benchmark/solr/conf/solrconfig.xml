<?xml version="1.0" encoding="UTF-8"?>
<config>
  <luceneMatchVersion>9.12</luceneMatchVersion>
  <directoryFactory name="DirectoryFactory" class="solr.MMapDirectoryFactory"/>
  <codecFactory class="solr.SchemaCodecFactory"/>
  <schemaFactory class="ClassicIndexSchemaFactory"/>
  <indexConfig>
    <ramBufferSizeMB>512</ramBufferSizeMB>
  </indexConfig>
  <query>
    <!-- No result cache on either side. The document cache holds all of the smaller catalogue. -->
    <filterCache size="4096"/>
    <documentCache size="50000"/>
  </query>
  <requestHandler name="/select" class="solr.SearchHandler">
    <lst name="defaults">
      <str name="q">{!bool should=$words should=$meaning}</str>
      <str name="words">{!edismax qf='title^3 brand_text^2 type_text^2 description' tie=0.3 mm='2&lt;-1' v=$text}</str>
      <str name="meaning">{!boost b=5 v=$neighbours}</str>
      <str name="neighbours">{!knn f=vector topK=100 v=$vector}</str>
      <str name="rows">24</str>
      <str name="fl">id,title,brand,price,image</str>
      <str name="json.facet">{
        brand: {type: terms, field: brand, limit: 20},
        type: {type: terms, field: type, limit: 20},
        colour: {type: terms, field: colour, limit: 20},
        min: "min(price)", max: "max(price)"}</str>
      <str name="echoParams">none</str>
      <str name="indent">false</str>
    </lst>
  </requestHandler>
</config>
