// Carries an answer to an app that asked for response_mode=form_post.
document.forms[0]?.submit();
