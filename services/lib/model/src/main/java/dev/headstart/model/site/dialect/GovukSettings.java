package dev.headstart.model.site.dialect;

/** Settings of the GOV.UK API. The default site answers requests that choose no other. */
public record GovukSettings(boolean defaultSite) {}
