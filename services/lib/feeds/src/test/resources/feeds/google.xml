<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:g="http://base.google.com/ns/1.0">
  <channel>
    <title>Måne</title>
    <link>https://shop.example</link>
    <item>
      <g:id>LS-R-M</g:id>
      <title>Linen Shirt - Red - M</title>
      <description><![CDATA[Airy & light.]]></description>
      <link>https://shop.example/linen</link>
      <g:image_link>https://img.example/red.jpg</g:image_link>
      <g:shipping><g:country>GB</g:country><g:price>4.95 GBP</g:price></g:shipping>
      <g:price>1049.00 GBP</g:price>
      <g:sale_price>39.50 GBP</g:sale_price>
      <g:sale_price_effective_date>2001-02-24T11:07+0100/2999-02-28T23:07+0100</g:sale_price_effective_date>
      <g:availability>in_stock</g:availability>
      <g:brand>Måne</g:brand>
      <g:gtin>0123456789012</g:gtin>
      <g:product_type>Men &gt; Shirts</g:product_type>
      <g:item_group_id>LS</g:item_group_id>
      <g:color>Red</g:color>
      <g:size>M</g:size>
      <g:material>Linen</g:material>
      <g:product_detail><g:section_name>Care</g:section_name><g:attribute_name>Wash</g:attribute_name><g:attribute_value>Cold, gently</g:attribute_value></g:product_detail>
      <g:cost_of_goods_sold>12.00 GBP</g:cost_of_goods_sold>
      <g:custom_label_0>high margin</g:custom_label_0>
    </item>
    <item>
      <g:id>MUG</g:id>
      <title>Café Mug</title>
      <link>https://shop.example/mug</link>
      <g:price>8.00 GBP</g:price>
      <g:sale_price>5.00 GBP</g:sale_price>
      <g:sale_price_effective_date>2001-02-24/2001-02-28</g:sale_price_effective_date>
      <g:availability>preorder</g:availability>
      <g:google_product_category>Home &amp; Garden &gt; Mugs</g:google_product_category>
    </item>
    <item>
      <g:id>LS-B-L</g:id>
      <title>Linen Shirt - Blue - L</title>
      <description>Airy &amp; light.</description>
      <link>https://shop.example/linen</link>
      <g:image_link>https://img.example/blue.jpg</g:image_link>
      <g:price>52.00 GBP</g:price>
      <g:availability>out of stock</g:availability>
      <g:brand>Måne</g:brand>
      <g:product_type>Men &gt; Shirts</g:product_type>
      <g:item_group_id>LS</g:item_group_id>
      <g:color>Blue</g:color>
      <g:size>L</g:size>
      <g:material>Linen</g:material>
      <g:product_detail><g:section_name>Care</g:section_name><g:attribute_name>Wash</g:attribute_name><g:attribute_value>Cold, gently</g:attribute_value></g:product_detail>
    </item>
  </channel>
</rss>
