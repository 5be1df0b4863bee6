<?xml version='1.0' encoding='utf-8'?>
<map>
<string name="0">{&quot;issuerExt&quot;: &quot;Café&quot;, &quot;label&quot;: &quot;ann&quot;, &quot;algo&quot;: &quot;SHA256&quot;, &quot;digits&quot;: 8, &quot;period&quot;: 60, &quot;type&quot;: &quot;TOTP&quot;, &quot;secret&quot;: [49, 50, 51, 52, 53, 54, 55, 56, 57, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 48]}</string>
<string name="1">{&quot;issuerExt&quot;: &quot;Old name&quot;, &quot;issuerAlt&quot;: &quot;Forge&quot;, &quot;label&quot;: &quot;dev&quot;, &quot;secret&quot;: [72, 101, 108, 108, 111, 33, -34, -83, -66, -17]}</string>
<string name="tokenOrder">[]</string>
</map>
