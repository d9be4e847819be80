package dev.edict.tools.scenario;

import io.cucumber.junit.platform.engine.Constants;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectDirectories;
import org.junit.platform.suite.api.Suite;

/** Runs features/ with Cucumber, through the real engine and the shipped packs. */
@Suite
@IncludeEngines("cucumber")
@SelectDirectories("features")
@ConfigurationParameter(key = Constants.GLUE_PROPERTY_NAME, value = "dev.edict.tools.scenario")
@ConfigurationParameter(
    key = Constants.JUNIT_PLATFORM_NAMING_STRATEGY_PROPERTY_NAME,
    value = "long")
class FeaturesTest {}
