package dev.keyward.adapter.web.site;

/** A route that shows no page of ours, but sends a signed-in browser on to another site. */
public interface Exit {
  String path();
}
