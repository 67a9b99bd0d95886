SET client_min_messages = error;
SET standard_conforming_strings = on;
SET cursor_tuple_fraction = 1;
SET default_transaction_isolation = 'read committed';

-- Only those that the server has, since a source may be an old one. The check of the connection
-- stops the server's work soon after a client is killed.
SELECT set_config(name, value, false)
FROM (VALUES ('jit', 'off'), ('idle_in_transaction_session_timeout', '0'),
             ('idle_session_timeout', '0'),
             ('client_connection_check_interval',
              CASE WHEN version() ~* 'linux' THEN '250' ELSE '0' END)) AS wanted (name, value)
WHERE current_setting(name, true) IS NOT NULL;

-- What is reported as done has to survive a crash.
SELECT set_config('synchronous_commit', 'local', false)
WHERE current_setting('synchronous_commit') = 'off';
